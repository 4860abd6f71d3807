package bitgrade.harness.intake.git;

import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.intake.archive.ReadingLimits;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.internal.storage.dfs.DfsObjDatabase;
import org.eclipse.jgit.internal.storage.dfs.DfsOutputStream;
import org.eclipse.jgit.internal.storage.dfs.DfsPackDescription;
import org.eclipse.jgit.internal.storage.dfs.DfsReaderOptions;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.internal.storage.dfs.ReadableChannel;
import org.eclipse.jgit.internal.storage.pack.PackExt;

/**
 * Shows JGit a clone's pack files and nothing else.
 *
 * <p>JGit's usual way into a clone reads configuration, follows alternates, and writes both into the clone and into the
 * home folder to measure the file system's clock.
 */
final class GitPacks extends DfsObjDatabase {
    private static final String PACKS = "objects/pack/";

    private final GitFolder git;

    GitPacks(GitFolder git) {
        super(
                new InMemoryRepository(
                        new DfsRepositoryDescription(git.path().toUri().toString())),
                new DfsReaderOptions().setStreamFileThreshold(ReadingLimits.ARCHIVE_BYTES));
        this.git = git;
    }

    @Override
    protected List<DfsPackDescription> listPacks() throws IOException {
        List<DfsPackDescription> packs = new ArrayList<>();
        if (!Files.isDirectory(git.path().resolve(PACKS))) {
            return packs;
        }
        try (DirectoryStream<Path> indexes = Files.newDirectoryStream(git.path().resolve(PACKS), "*.idx")) {
            for (Path index : indexes) {
                DfsPackDescription pack = new DfsPackDescription(
                        getRepository().getDescription(), FolderWalker.nameOf(index), PackSource.GC);
                pack.addFileExt(PackExt.PACK);
                pack.addFileExt(PackExt.INDEX);
                packs.add(pack);
            }
        }
        return packs;
    }

    @Override
    protected ReadableChannel openFile(DfsPackDescription pack, PackExt extension) throws IOException {
        String name = PACKS + pack.getFileName(extension);
        return new PackFile(FileChannel.open(git.file(name).orElseThrow(() -> new FileNotFoundException(name))));
    }

    @Override
    public long getApproximateObjectCount() {
        return -1;
    }

    @Override
    protected DfsPackDescription newPack(PackSource source) {
        throw readOnly();
    }

    @Override
    protected void commitPackImpl(Collection<DfsPackDescription> added, Collection<DfsPackDescription> replaced) {
        throw readOnly();
    }

    @Override
    protected void rollbackPack(Collection<DfsPackDescription> packs) {
        throw readOnly();
    }

    @Override
    protected DfsOutputStream writeFile(DfsPackDescription pack, PackExt extension) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("A clone is never changed");
    }

    private record PackFile(FileChannel file) implements ReadableChannel {
        @Override
        public int read(ByteBuffer buffer) throws IOException {
            return file.read(buffer);
        }

        @Override
        public boolean isOpen() {
            return file.isOpen();
        }

        @Override
        public void close() throws IOException {
            file.close();
        }

        @Override
        public long position() throws IOException {
            return file.position();
        }

        @Override
        public void position(long position) throws IOException {
            file.position(position);
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public int blockSize() {
            return 0;
        }

        @Override
        public void setReadAheadBytes(int bytes) {
            // The operating system reads ahead by itself.
        }
    }
}
