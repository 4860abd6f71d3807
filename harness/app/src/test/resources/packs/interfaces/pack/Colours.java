public interface Colours {
    interface Colour {
        int level();

        boolean equals(Object other);

        String toString();
    }

    Colour grey(int level);
}
