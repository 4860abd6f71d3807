package bitgrade.api;

/** Compresses bytes into a file that carries its own code tree. A symbol is a byte read as 0 to 255. */
public interface HuffmanFile {
    /** Writes a leaf as the byte 1 and its symbol, and a node as the byte 0, its left side and then its right side. */
    byte[] writeTree(Tree tree);

    /**
     * Gives back the tree that was written, with symbols from 0 to 255.
     *
     * @param bytes one whole tree, and nothing after it
     */
    Tree readTree(byte[] bytes);

    /**
     * Writes any tree of least cost for the data, and then the codes of the data's bytes, packed: highest bit first,
     * completed with zeros, and followed by one byte that counts those zeros.
     *
     * <p>Empty data gives an empty file. If all bytes are equal, the tree has two leaves: that byte and any other.
     */
    byte[] compress(byte[] data);

    /** Gives back the data of a valid file, whichever tree of least cost its writer chose. */
    byte[] decompress(byte[] file);
}
