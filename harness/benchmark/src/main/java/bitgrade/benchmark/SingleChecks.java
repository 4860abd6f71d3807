package bitgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Times the check of one student, in each build in turn. */
record SingleChecks(List<Build> builds, SampleClass samples, Path work) {
    private static final int REPEATS = 5;
    private static final int FIRST_RUNS = 3;
    private static final Map<String, String> LOOPS = new TreeMap<>(Map.of(
            "counts", "for (long i = 0; ; i++) { }",
            "prints", "for (long i = 0; ; i++) { System.out.println(i); }",
            "fills a list", "for (List<Long> all = new ArrayList<>(); ; ) { all.add((long) all.size()); }",
            "adds big integers", "for (BigInteger n = BigInteger.ONE; ; n = n.add(BigInteger.ONE)) { }"));

    private interface Check {
        double seconds(Build build) throws IOException, InterruptedException;
    }

    void right() throws IOException, InterruptedException {
        Path project = work.resolve("project");
        samples.writeOne(project, 0, false);
        Object out = work.resolve("checked");
        series(
                "the kit's check",
                project,
                build -> build.time(List.of(Tools.jdk("java"), "-jar", build.checker(), "check", project, "--out", out))
                        .exiting(0)
                        .seconds());
        series(
                "the grader's check",
                project,
                build -> build.run("check", project, "--out", out).exiting(0).seconds());
    }

    /** Of one right project. */
    void suite(Path suite, Path project) throws IOException, InterruptedException {
        Path kit = work.resolve("suite-kit");
        builds.get(0).run("kit", "--suite", suite, "--out", kit).exiting(0);
        List<Object> check = List.of(
                Tools.jdk("java"),
                "-jar",
                kit.resolve("bitgrade-check.jar"),
                "check",
                project,
                "--out",
                work.resolve("checked"));
        compare("suite, the kit's check of changed code", REPEATS, build -> {
            SampleClass.change(project, ".*");
            return build.time(check).exiting(0).seconds();
        });
    }

    void looping() throws IOException, InterruptedException {
        for (Map.Entry<String, String> loop : LOOPS.entrySet()) {
            Path project = samples.writeWithBody(Files.createTempDirectory(work, "looping"), loop.getValue());
            for (Build build : builds) {
                Tools.say(
                        "every method %s without end, %s: %.1f s",
                        loop.getKey(),
                        build.name(),
                        build.run("check", project, "--out", work.resolve("checked"))
                                .exiting(1)
                                .seconds());
            }
        }
    }

    private void series(String what, Path project, Check check) throws IOException, InterruptedException {
        compare(what + ", first run", FIRST_RUNS, build -> {
            build.checker();
            build.emptyCache();
            return check.seconds(build);
        });
        compare(what + ", one exercise changed", REPEATS, build -> {
            SampleClass.change(project, "CostReference|CostByLevel");
            return check.seconds(build);
        });
        compare(what + ", every exercise changed", FIRST_RUNS, build -> {
            SampleClass.change(project, ".*");
            return check.seconds(build);
        });
    }

    private void compare(String what, int repeats, Check check) throws IOException, InterruptedException {
        Map<String, List<Double>> seconds = new LinkedHashMap<>();
        for (int i = 0; i < repeats; i++) {
            for (Build build : builds) {
                seconds.computeIfAbsent(build.name(), name -> new ArrayList<>()).add(check.seconds(build));
            }
        }
        seconds.forEach(
                (name, all) -> Tools.say("%s, %s: %.2f s, the median of %d", what, name, Tools.median(all), repeats));
    }
}
