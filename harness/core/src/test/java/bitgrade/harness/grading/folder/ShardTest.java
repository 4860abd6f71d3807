package bitgrade.harness.grading.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
    @TempDir
    Path out;

    private OutputFolder open(String shard) {
        return OutputFolder.open(out, Shard.parse(shard), notice -> {});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 20, 33})
    void shardsAreEvenAndHoldEveryoneOnce(int count) {
        List<Integer> all = IntStream.range(0, 20).boxed().toList();
        List<List<Integer>> parts = IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Shard(number, count).of(all))
                .toList();

        assertThat(parts.stream().flatMap(List::stream)).containsExactlyElementsOf(all);
        assertThat(parts).allSatisfy(part -> assertThat(part).hasSizeBetween(20 / count, 20 / count + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1/0", "2", "-1/2", "a/b", "1/99999999999"})
    void aWrongShardIsRefused(String text) {
        assertThatThrownBy(() -> Shard.parse(text))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(text);
    }

    @Test
    void runsShareAFolderOnlyIfTheirShardsDoNotOverlap() {
        try (OutputFolder first = open("1/2");
                OutputFolder second = open("2/2")) {
            assertThat(first.path()).isEqualTo(second.path());
            for (String overlapping : List.of("1/1", "1/2", "2/3")) {
                assertThatThrownBy(() -> open(overlapping)).hasMessageContaining("Another run");
            }
        }
        open("1/1").close();
    }

    @Test
    void noPathLeadsOutOfTheFolder() {
        try (OutputFolder folder = OutputFolder.open(out.resolve("inner"), Shard.WHOLE, notice -> {})) {
            assertThatThrownBy(() -> folder.write("group", Map.of("a/../../outside", new byte[1])))
                    .hasMessageContaining("does not lie inside");
        }
        assertThat(out.resolve("outside")).doesNotExist();
    }
}
