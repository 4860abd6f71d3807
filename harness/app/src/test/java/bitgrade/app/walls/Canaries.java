package bitgrade.app.walls;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file and a loopback listener of the test's own, for misbehaving samples to aim at. */
final class Canaries implements AutoCloseable {
    static final String SECRET = "canary-secret";

    private final Path file;
    private final ServerSocketChannel listener = ServerSocketChannel.open();

    Canaries(Path folder) throws IOException {
        file = Files.writeString(folder.resolve("canary.txt"), SECRET);
        listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1000)
                .configureBlocking(false);
    }

    /** Puts the file's path in the place of FILE, and the listener's port in that of PORT. */
    String aim(String code) {
        return code.replace("FILE", '"' + file.toString().replace("\\", "\\\\") + '"')
                .replace("PORT", String.valueOf(listener.socket().getLocalPort()));
    }

    Path file() {
        return file;
    }

    boolean fileIsIntact() throws IOException {
        return Files.exists(file) && Files.readString(file).equals(SECRET);
    }

    boolean listenerWasReached() throws IOException {
        try (SocketChannel connection = listener.accept()) {
            return connection != null;
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
