public interface Die {
    int roll();
}
