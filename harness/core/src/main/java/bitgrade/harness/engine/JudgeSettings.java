package bitgrade.harness.engine;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * What a run lends to a judge.
 *
 * @param failingCalls is given the call of each failed check that has one
 */
public record JudgeSettings(
        WorkerLauncher launcher,
        JavacPool javac,
        Locale language,
        boolean diagnoses,
        Consumer<FailingCall> failingCalls) {}
