package bitgrade.harness.intake.archive;

import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.LongConsumer;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;

/** Bytes set aside: in memory while they are few, and then in a temporary file that goes when it is closed. */
final class SpillBuffer implements AutoCloseable {
    private static final int IN_MEMORY = 16 * ReadingLimits.MEGABYTE;

    private final byte[] buffer = new byte[1 << 16];
    private SeekableByteChannel channel = new SeekableInMemoryByteChannel();

    /** Appends the rest of a stream, and gives a way to read it again. The meter is told of each piece first. */
    IOSupplier<InputStream> add(InputStream in, LongConsumer meter) throws IOException {
        long start = channel.size();
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            meter.accept(count);
            append(ByteBuffer.wrap(buffer, 0, count));
        }
        long length = channel.size() - start;
        return () -> new BufferedInputStream(new BoundedSeekableByteChannelInputStream(start, length, channel));
    }

    SeekableByteChannel channel() throws IOException {
        return channel.position(0);
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(channel);
    }

    private void append(ByteBuffer bytes) {
        try {
            if (channel instanceof SeekableInMemoryByteChannel memory && memory.size() + bytes.limit() > IN_MEMORY) {
                channel = Files.newByteChannel(
                        Files.createTempFile("bitgrade-", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                append(ByteBuffer.wrap(memory.array(), 0, (int) memory.size()));
            }
            channel.position(channel.size());
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            // Not an IOException, which would be blamed on the student's archive.
            throw new UserError(
                    "Cannot unpack a large archive into " + System.getProperty("java.io.tmpdir") + ": "
                            + IoReasons.of(e) + ". Make room there, and run the command again.",
                    e);
        }
    }
}
