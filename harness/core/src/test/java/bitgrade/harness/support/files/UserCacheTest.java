package bitgrade.harness.support.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UserCacheTest {
    private static final String KEY = "sample-0123456789abcdef";

    @TempDir
    Path folder;

    private UserCache filled() throws IOException {
        UserCache cache = new UserCache(folder.resolve("cache"));
        cache.keep(KEY, Files.writeString(cache.draftFolder().orElseThrow().resolve("draft"), "kept"));
        assertThat(cache.find(KEY).orElseThrow()).hasContent("kept");
        return cache;
    }

    @Test
    void aDamagedFileIsNotFound() throws IOException {
        UserCache cache = filled();
        Files.writeString(cache.find(KEY).orElseThrow(), "kepT");

        assertThat(cache.find(KEY)).isEmpty();
        assertThat(folder.resolve("cache")).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFolderThatOthersCanWriteIsNotUsed() throws IOException {
        UserCache cache = filled();
        Files.setPosixFilePermissions(folder.resolve("cache"), PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(cache.find(KEY)).isEmpty();
        assertThat(cache.draftFolder()).isEmpty();
    }

    @Test
    void aKeyIsClaimedOnceUntilItIsKeptOrGivenUp() throws IOException {
        UserCache cache = filled();

        assertThat(List.of(cache.claim(KEY), cache.claim(KEY))).containsExactly(true, false);
        cache.giveUp(KEY, cache.draftFolder().orElseThrow());
        assertThat(cache.claim(KEY)).isTrue();
        cache.write(KEY, new byte[] {1});
        assertThat(cache.read(KEY).orElseThrow()).containsExactly(1);
        assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    }

    @Test
    void aPlaceThatCannotBeMadeOnlyHoldsNothing() throws IOException {
        UserCache cache = new UserCache(Files.createFile(folder.resolve("file")).resolve("cache"));

        assertThat(cache.draftFolder()).isEmpty();
        assertThat(cache.find(KEY)).isEmpty();
    }
}
