package bitgrade.reference;

import bitgrade.api.AdaptiveHuffman;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The FGK method. The encoder and the decoder make the same updates, so they always hold the same tree. */
public class AdaptiveHuffmanReference implements AdaptiveHuffman {
    @Override
    public String encode(byte[] data) {
        CodeTree tree = new CodeTree();
        StringBuilder bits = new StringBuilder();
        for (byte value : data) {
            Node leaf = tree.leaves.getOrDefault(value, tree.empty);
            bits.append(tree.path(leaf));
            if (leaf.equals(tree.empty)) {
                for (int shift = 7; shift >= 0; shift--) {
                    bits.append((value >> shift) & 1);
                }
                leaf = tree.add(value);
            }
            tree.update(leaf);
        }
        return bits.toString();
    }

    @Override
    public byte[] decode(String bits) {
        CodeTree tree = new CodeTree();
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int next = 0;
        while (next < bits.length()) {
            Node node = tree.root;
            while (!node.children.isEmpty()) {
                node = node.children.get(bits.charAt(next++) - '0');
            }
            if (node.equals(tree.empty)) {
                node = tree.add((byte) Integer.parseInt(bits.substring(next, next + 8), 2));
                next += 8;
            }
            data.write(node.value);
            tree.update(node);
        }
        return data.toByteArray();
    }

    private static final class Node {
        /** None for a leaf; or else the left one, then the right one. */
        final List<Node> children = new ArrayList<>();

        /** The root is its own parent. */
        Node parent = this;

        /** The position, counted from the root: the highest-numbered position has rank 0. */
        int rank;

        int weight;
        byte value;
    }

    private static final class CodeTree {
        final Node root = new Node();
        final List<Node> byRank = new ArrayList<>(List.of(root));
        final Map<Byte, Node> leaves = new HashMap<>();
        Node empty = root;

        String path(Node leaf) {
            StringBuilder upward = new StringBuilder();
            for (Node node = leaf; !node.equals(root); node = node.parent) {
                upward.append(side(node));
            }
            return upward.reverse().toString();
        }

        /** Splits the empty leaf, and returns the leaf of the new byte. */
        Node add(byte value) {
            Node leaf = newChild(empty);
            leaf.value = value;
            leaves.put(value, leaf);
            empty = newChild(empty);
            return leaf;
        }

        void update(Node leaf) {
            for (Node node = leaf; !node.equals(root); node = node.parent) {
                Node leader = leader(node);
                if (!leader.equals(node.parent)) {
                    swap(node, leader);
                }
                node.weight++;
            }
            root.weight++;
        }

        /** Each new child goes to the left of the one before. */
        private Node newChild(Node parent) {
            Node child = new Node();
            child.parent = parent;
            child.rank = byRank.size();
            parent.children.add(0, child);
            byRank.add(child);
            return child;
        }

        /** The highest-numbered node of the same weight; equal weights stand side by side. */
        private Node leader(Node node) {
            int rank = node.rank;
            while (rank > 0 && byRank.get(rank - 1).weight == node.weight) {
                rank--;
            }
            return byRank.get(rank);
        }

        private void swap(Node first, Node second) {
            Node parent = first.parent;
            int side = side(first);
            int rank = first.rank;
            place(first, second.parent, side(second), second.rank);
            place(second, parent, side, rank);
        }

        private void place(Node node, Node parent, int side, int rank) {
            node.parent = parent;
            node.rank = rank;
            parent.children.set(side, node);
            byRank.set(rank, node);
        }

        private static int side(Node node) {
            return node.parent.children.indexOf(node);
        }
    }
}
