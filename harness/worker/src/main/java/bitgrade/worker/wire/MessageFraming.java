package bitgrade.worker.wire;

import bitgrade.worker.codec.WireException;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** Cuts a stream into messages, each preceded by its length. */
public final class MessageFraming {
    private MessageFraming() {}

    public static void write(DataOutputStream out, byte[] message) throws IOException {
        out.writeInt(message.length);
        out.write(message);
    }

    public static byte[] read(DataInputStream in, int limit) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > limit) {
            throw WireException.malformed("a message of an impossible length");
        }
        byte[] message = new byte[length];
        in.readFully(message);
        return message;
    }
}
