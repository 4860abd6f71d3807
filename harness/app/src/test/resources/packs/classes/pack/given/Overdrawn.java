public class Overdrawn extends Exception {
    Overdrawn(int lacking) {
        super("lacks " + lacking);
    }
}
