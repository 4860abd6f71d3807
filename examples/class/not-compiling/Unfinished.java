import bitgrade.api.MoveToFront;

/** Does not compile, which costs this exercise and no other. */
public class Unfinished implements MoveToFront {
    public int[] encode(int[] values) {
        int[] positions = new int[values.length]
        return positions;
    }

    public int[] decode(int[] positions) {
        return positions;
    }
}
