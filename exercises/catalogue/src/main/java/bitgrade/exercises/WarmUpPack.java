package bitgrade.exercises;

import bitgrade.api.FirstName;
import bitgrade.api.Palindrome;
import bitgrade.api.SquareRoot;
import bitgrade.api.TreeWalks;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.firstname.FirstNameChecks;
import bitgrade.exercises.firstname.FirstNameSlips;
import bitgrade.exercises.palindrome.PalindromeChecks;
import bitgrade.exercises.palindrome.PalindromeSlips;
import bitgrade.exercises.squareroot.SquareRootChecks;
import bitgrade.exercises.squareroot.SquareRootSlips;
import bitgrade.exercises.treewalks.TreeWalksChecks;
import bitgrade.exercises.treewalks.TreeWalksFigures;
import bitgrade.exercises.treewalks.TreeWalksSlips;
import bitgrade.reference.FirstNameReference;
import bitgrade.reference.PalindromeReference;
import bitgrade.reference.SquareRootReference;
import bitgrade.reference.TreeWalksReference;
import java.util.List;

/** The assignment {@code warm-up}. */
public final class WarmUpPack implements Pack {
    @Override
    public String name() {
        return "warm-up";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of(
                Exercise.of("tree-walks", TreeWalks.class, TreeWalksReference.class, TreeWalksChecks.class)
                        .withSlips(TreeWalksSlips.class)
                        .illustratedBy(TreeWalksFigures.class),
                Exercise.of("square-root", SquareRoot.class, SquareRootReference.class, SquareRootChecks.class)
                        .withSlips(SquareRootSlips.class)
                        .barring("java.lang.Math.sqrt", "java.lang.StrictMath.sqrt"),
                Exercise.of("palindrome", Palindrome.class, PalindromeReference.class, PalindromeChecks.class)
                        .withSlips(PalindromeSlips.class),
                Exercise.of("first-name", FirstName.class, FirstNameReference.class, FirstNameChecks.class)
                        .withSlips(FirstNameSlips.class));
    }
}
