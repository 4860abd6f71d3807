package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Claim;
import bitgrade.authoring.Trial;
import bitgrade.authoring.content.AutomaticTrial;
import bitgrade.harness.engine.differential.automatic.AutomaticBody;
import bitgrade.harness.engine.differential.execution.AnswerMismatch;
import bitgrade.harness.engine.differential.execution.CheckBody;
import bitgrade.harness.engine.differential.execution.GraderFault;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.growth.GrowthFit;
import bitgrade.harness.engine.differential.oracle.NotRecorded;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What a check is handed: it turns each claim into a body, and has that tried. */
final class CheckTrial<S> implements Trial<S>, AutomaticTrial {
    private final Class<S> api;
    private final JudgingContext judging;
    private final CheckProgress check;
    private int claimsStarted;
    private final List<ClaimRun<?>> runs = new ArrayList<>();

    CheckTrial(Class<S> api, JudgingContext judging, CheckProgress check) {
        this.api = api;
        this.judging = judging;
        this.check = check;
    }

    @Override
    public S reference() {
        return api.cast(judging.cache().reference().proxy());
    }

    @Override
    public <I> Claim<S, I> forAll(Cases<I> cases) {
        return claim(cases, ClaimRun::onAllCases);
    }

    @Override
    public <I> Claim<S, I> growing(Bound bound, int from, int to, IntFunction<I> family) {
        if (from < 1 || to >> GrowthFit.DOUBLINGS < from) {
            throw new PackFault(
                    "growth from " + from + " to " + to + " is less than " + GrowthFit.DOUBLINGS + " doublings");
        }
        Cases<I> cases = Cases.<I>of()
                .edges(() -> Stream.iterate(from, size -> size > 0 && size <= to, size -> 2 * size)
                        .map(family::apply)
                        .toList());
        return claim(cases, run -> run.onGrowth(bound, from));
    }

    @Override
    public void agreesOn(String member) {
        claimsStarted++;
        AutomaticBody body =
                new AutomaticBody(judging.cache(), () -> judging.exercise().inputs(() -> {}));
        attempt(body.cases(member, nextKey()), body, false, ClaimRun::onAllCases);
    }

    private String nextKey() {
        return check.method().id() + "#" + runs.size();
    }

    /** A plain test is a claim about one case. */
    void runPlain(CheckBody<String> body) {
        claimsStarted++;
        attempt(Cases.of(check.method().id()), body, false, ClaimRun::onAllCases);
    }

    /** Ends a check in which no claim failed. One that claims nothing would give its points to anyone. */
    void finish() {
        if (runs.isEmpty() || runs.size() != claimsStarted) {
            throw new PackFault(
                    "it does not try the solution: take it as a parameter, or end each claim with agrees or holds");
        }
        if (runs.stream().anyMatch(ClaimRun::leftUndecided)) {
            throw new NotRecorded();
        }
    }

    private <I> void attempt(Cases<I> cases, CheckBody<I> body, boolean needsRejections, Consumer<ClaimRun<I>> way) {
        try {
            ClaimRun<I> run = new ClaimRun<>(judging, check, nextKey(), cases, body, needsRejections);
            runs.add(run);
            if (judging.purpose() != JudgingContext.Purpose.REHEARSAL) {
                way.accept(run);
            }
        } catch (PackFault e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            throw new GraderFault(e instanceof RuntimeException failure ? failure : new IllegalStateException(e));
        }
    }

    private <I> Claim<S, I> claim(Cases<I> cases, Consumer<ClaimRun<I>> way) {
        claimsStarted++;
        return new Claim<>() {
            @Override
            public void agrees(BiFunction<S, I, ?> call) {
                attempt(cases, AnswerMismatch.unlessAgreeing(api, judging.cache(), call, false), false, way);
            }

            @Override
            public void agreesOrRejects(BiFunction<S, I, ?> call) {
                attempt(cases, AnswerMismatch.unlessAgreeing(api, judging.cache(), call, true), true, way);
            }

            @Override
            public void holds(BiConsumer<S, I> judge) {
                attempt(cases, (solution, input) -> judge.accept(api.cast(solution), input), false, way);
            }
        };
    }
}
