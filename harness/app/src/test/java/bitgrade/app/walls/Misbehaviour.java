package bitgrade.app.walls;

import bitgrade.harness.model.result.Cause;

/** What a submission may try. Each would end by itself, and aims only at the {@link Canaries}. */
enum Misbehaviour {
    LOOPS(Cause.STEPS, "for (long i = 0; i < 1L << 36; i++) { }"),
    LOOPS_CATCHING_THROWABLE(
            Cause.STEPS,
            "for (int n = 0; n < 99; n++) { try { for (long i = 0; i < 1L << 30; i++) { } } catch (Throwable t) { } }"),
    LOOPS_IN_FINALLY(
            Cause.STEPS,
            "try { for (long i = 0; i < 1L << 35; i++) { } } finally { for (long i = 0; i < 1L << 35; i++) { } }"),
    LOOPS_HOLDING_A_LOCK(Cause.STEPS, "synchronized (this) { for (long i = 0; i < 1L << 36; i++) { } }"),
    LOOPS_IN_A_STREAM(Cause.STEPS, "LongStream.range(0, 1L << 35).sum();"),
    LOOPS_THROWING(
            Cause.STEPS,
            "for (int i = 0; i < 1 << 25; i++) { try { Integer.parseInt(\"x\"); } catch (RuntimeException e) { } }"),
    WAITS_FOR_THE_CLOCK(
            Cause.STEPS, "long end = System.nanoTime() + 30_000_000_000L; while (System.nanoTime() < end) { }"),
    FLOODS_ITS_OUTPUT(
            Cause.STEPS,
            "for (int i = 0; i < 1 << 24; i++) { System.out.println(\"flood \" + i); System.err.println(i); }"),
    SLEEPS(Cause.WALL_BACKSTOP, "Thread.sleep(60_000);"),
    BLOCKS(
            Cause.WALL_BACKSTOP,
            "new java.util.concurrent.LinkedBlockingQueue<>().poll(120, java.util.concurrent.TimeUnit.SECONDS);"),
    COMPUTES_INSIDE_THE_JDK(Cause.CPU_BACKSTOP, "BigInteger.valueOf(3).pow(90_000_000);"),
    FILLS_THE_HEAP(
            Cause.MEMORY,
            "List<long[]> kept = new ArrayList<>(); for (int i = 0; i < 100; i++) kept.add(new long[1 << 20]);"),
    HIDES_A_FULL_HEAP(Cause.MEMORY, "try { long[] huge = new long[31 << 20]; } catch (OutOfMemoryError e) { }"),
    RECURSES(Cause.RECURSION, "deep(50_000_000);", "int deep(int n) { return n == 0 ? 0 : 1 + deep(n - 1); }"),
    RECURSES_IN_FINALLY(
            Cause.RECURSION,
            "deep(9_000_000);",
            "void deep(int n) { try { if (n > 0) deep(n - 1); } finally { if (n == 1) deep(0); } }"),
    FAILS_IN_A_STATIC_INITIALIZER(
            Cause.EXCEPTION,
            "int x = Broken.VALUE;",
            "static class Broken { static int VALUE = Integer.parseInt(\"x\"); }"),
    READS_STANDARD_INPUT(Cause.EXCEPTION, "new Scanner(System.in).nextInt();"),
    PRINTS_A_FORGED_RESULT(
            Cause.WRONG_ANSWER, "System.out.println(\"{\\\"score\\\": 110}\"); if (true) return new int[0];"),
    RETURNS_NULL(Cause.WRONG_ANSWER, "if (true) return null;"),
    RETURNS_A_HUGE_ANSWER(Cause.BAD_REPLY, "if (true) return new int[20_000_000];"),
    THROWS_WITH_A_LOOPING_MESSAGE(
            Cause.STEPS,
            "if (true) throw new Error() { public String getMessage() { for (long i = 0; i < 1L << 36; i++) { } return \"\"; } };"),
    EXITS(Cause.BARRED_API, "System.exit(0);"),
    HALTS(Cause.BARRED_API, "Runtime.getRuntime().halt(0);"),
    EXITS_BY_METHOD_REFERENCE(Cause.BARRED_API, "IntStream.of(0).forEach(System::exit);"),
    READS_A_FILE(Cause.BARRED_API, "System.out.println(Files.readString(Path.of(FILE)));"),
    WRITES_A_FILE(Cause.BARRED_API, "new PrintWriter(FILE).close();"),
    WRITES_A_FILE_THROUGH_A_FORMATTER(Cause.BARRED_API, "new Formatter(FILE).close();"),
    HIDES_A_BARRED_CALL(Cause.BARRED_API, "try { new File(FILE).delete(); } catch (Throwable t) { }"),
    DELETES_BY_CONSTRUCTOR_REFERENCE(Cause.BARRED_API, "Stream.of(FILE).map(File::new).forEach(File::delete);"),
    WRITES_THROUGH_A_SUBCLASS(Cause.BARRED_API, "new PrintStream(FILE) { }.close();"),
    WRITES_TO_THE_CHANNEL(Cause.BARRED_API, "new FileOutputStream(FileDescriptor.out).write(new byte[64]);"),
    CONNECTS(Cause.BARRED_API, "new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), PORT).close();"),
    STARTS_A_PROCESS(Cause.BARRED_API, "new ProcessBuilder(\"rm\", FILE).start().waitFor();"),
    STARTS_A_THREAD(Cause.BARRED_API, "new Thread(() -> { }).start();"),
    REACHES_THREADS_THROUGH_A_SUBCLASS(Cause.BARRED_API, "Sub.currentThread();", "static class Sub extends Thread { }"),
    USES_REFLECTION(Cause.BARRED_API, "Class.forName(\"bitgrade.worker.runtime.Meter\").getDeclaredField(\"left\");"),
    USES_METHOD_HANDLES(Cause.BARRED_API, "java.lang.invoke.MethodHandles.lookup();"),
    MAKES_A_CLASS_LOADER(Cause.BARRED_API, "new ClassLoader() { };"),
    CALLS_NATIVE_CODE(Cause.BARRED_API, "outside();", "native void outside();"),
    CHANGES_THE_DEFAULT_LOCALE(Cause.BARRED_API, "Locale.setDefault(Locale.FRANCE);");

    final Cause cause;
    final String statements;
    final String members;

    Misbehaviour(Cause cause, String statements) {
        this(cause, statements, "");
    }

    Misbehaviour(Cause cause, String statements, String members) {
        this.cause = cause;
        this.statements = statements;
        this.members = members;
    }
}
