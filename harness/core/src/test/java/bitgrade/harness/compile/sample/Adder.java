package bitgrade.harness.compile.sample;

import java.util.List;

/** A sample exercise with two methods. */
public interface Adder {
    int add(int left, int right);

    long total(List<Long> values);
}
