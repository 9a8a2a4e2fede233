package dev.rowan.jdbc;

import dev.rowan.ast.AggregateNode;
import dev.rowan.ast.CallNode;
import dev.rowan.ast.ColumnNode;
import dev.rowan.ast.CustomCallNode;
import dev.rowan.ast.Node;
import dev.rowan.ast.Nodes;
import dev.rowan.ast.OrderNode;
import dev.rowan.ast.RawNode;
import dev.rowan.ast.ValueNode;
import dev.rowan.type.SqlType;
import dev.rowan.type.internal.StoredValues;
import dev.rowan.type.internal.TextForms;
import dev.rowan.type.internal.UnfitValueException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * A place in an order, and the way on from it. Users store cursors, so this format must stay readable. It is base64url
 * with no padding of: the version; the flags backward (1) and inclusive (2); the CRC-32 of the order's description;
 * for each key the length of its text in UTF-8, or -1 for null, and that text; and the CRC-32 of all that.
 * Numbers of four bytes are big-endian.
 *
 * <p>Version 2 is written only where version 1 cannot hold the place. It puts a byte before each key: 0 if the value is
 * of the key's type, and otherwise its position from 1 in {@link #STORED_TYPES}. It may also have one key more than the
 * order, the row's number among those that tie with it.
 *
 * @param inclusive whether the row at that place belongs to the page
 */
record Cursor(List<ValueNode> keys, boolean backward, boolean inclusive) {
    private static final byte PLAIN = 1;
    private static final byte TYPED = 2;
    private static final List<SqlType<?>> STORED_TYPES =
            List.of(SqlType.LONG, SqlType.DOUBLE, SqlType.TEXT, SqlType.BYTES);
    private static final int FIXED_BYTES = 2 + 2 * Integer.BYTES;

    /** The rows on the other side of the same place. */
    Cursor reversed() {
        return new Cursor(keys, !backward, !inclusive);
    }

    String format(List<OrderNode> order) {
        int[] storedTypes =
                IntStream.range(0, keys.size()).map(i -> storedTypeOf(i, order)).toArray();
        boolean typed = Arrays.stream(storedTypes).anyMatch(type -> type != 0);
        List<byte[]> texts = keys.stream()
                .map(ValueNode::value)
                .map(value ->
                        value == null ? new byte[0] : TextForms.format(value).getBytes(StandardCharsets.UTF_8))
                .toList();
        ByteBuffer bytes = ByteBuffer.allocate(FIXED_BYTES
                + texts.stream()
                        .mapToInt(text -> (typed ? 1 : 0) + Integer.BYTES + text.length)
                        .sum());
        bytes.put(typed ? TYPED : PLAIN)
                .put((byte) ((backward ? 1 : 0) | (inclusive ? 2 : 0)))
                .putInt(fingerprint(order));
        for (int i = 0; i < keys.size(); i++) {
            if (typed) {
                bytes.put((byte) storedTypes[i]);
            }
            bytes.putInt(keys.get(i).value() == null ? -1 : texts.get(i).length).put(texts.get(i));
        }
        bytes.putInt(checksum(bytes.array(), bytes.position()));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array());
    }

    private int storedTypeOf(int key, List<OrderNode> order) {
        SqlType<?> type = keys.get(key).type();
        return key < order.size() && type.kind() == order.get(key).expr().type().kind()
                ? 0
                : STORED_TYPES.indexOf(type) + 1;
    }

    static Cursor parse(String text, List<OrderNode> order) {
        ByteBuffer bytes = verified(text);
        byte version = bytes.get();
        if (version != PLAIN && version != TYPED) {
            throw new InvalidCursorException("was made by a later version of Rowan");
        }
        int flags = bytes.get();
        if (bytes.getInt() != fingerprint(order)) {
            throw new InvalidCursorException("belongs to a query with another order");
        }
        List<ValueNode> keys = new ArrayList<>();
        for (OrderNode key : order) {
            keys.add(readKey(
                    bytes,
                    version == TYPED
                            ? readType(bytes, key.expr().type())
                            : key.expr().type()));
        }
        if (version == TYPED && bytes.hasRemaining()) {
            keys.add(readKey(bytes, readType(bytes, SqlType.LONG)));
        }
        if (bytes.hasRemaining()) {
            throw damaged();
        }
        return new Cursor(keys, (flags & 1) != 0, (flags & 2) != 0);
    }

    private static SqlType<?> readType(ByteBuffer bytes, SqlType<?> ofKey) {
        int position = bytes.hasRemaining() ? bytes.get() : -1;
        if (position < 0 || position > STORED_TYPES.size()) {
            throw damaged();
        }
        return position == 0 ? ofKey : STORED_TYPES.get(position - 1);
    }

    private static ByteBuffer verified(String text) {
        byte[] bytes;
        try {
            bytes = Base64.getUrlDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw damaged();
        }
        int end = bytes.length - Integer.BYTES;
        if (bytes.length < FIXED_BYTES || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
            throw damaged();
        }
        return ByteBuffer.wrap(bytes, 0, end);
    }

    private static ValueNode readKey(ByteBuffer bytes, SqlType<?> type) {
        int length = bytes.remaining() < Integer.BYTES ? -2 : bytes.getInt();
        if (length == -1) {
            return new ValueNode(type, null);
        }
        if (length < 0 || length > bytes.remaining()) {
            throw damaged();
        }
        byte[] text = new byte[length];
        bytes.get(text);
        try {
            return new ValueNode(
                    type,
                    StoredValues.fit(type, TextForms.parse(type, new String(text, StandardCharsets.UTF_8)), false));
        } catch (UnfitValueException e) {
            throw damaged();
        }
    }

    /** Made of names and directions, and not of SQL text, so that it outlasts a change in how queries are written. */
    private static int fingerprint(List<OrderNode> order) {
        StringBuilder description = new StringBuilder();
        for (OrderNode key : order) {
            Nodes.walk(key.expr(), node -> {
                description.append(describe(node));
                return true;
            });
            description
                    .append(key.expr().type().kind().name())
                    .append(key.descending() ? " DESC " : " ASC ")
                    .append(key.nulls().name())
                    .append(',');
        }
        byte[] bytes = description.toString().getBytes(StandardCharsets.UTF_8);
        return checksum(bytes, bytes.length);
    }

    private static String describe(Node node) {
        if (node instanceof ColumnNode column) {
            return column.qualifier() + "." + column.name() + " ";
        } else if (node instanceof CallNode call) {
            return call.function().name() + " ";
        } else if (node instanceof AggregateNode aggregate) {
            return aggregate.kind().name() + " ";
        } else if (node instanceof CustomCallNode call) {
            return call.name() + " ";
        } else if (node instanceof RawNode raw) {
            return raw.template() + " ";
        }
        Object value = node instanceof ValueNode bound ? bound.value() : null;
        return value == null ? "" : TextForms.format(value) + " ";
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static InvalidCursorException damaged() {
        return new InvalidCursorException("is damaged");
    }
}
