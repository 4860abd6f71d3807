package bitgrade.authoring;

import bitgrade.worker.codec.DeclaredTypes;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes inputs from their declared types: primitives, strings, big integers, arrays, collections, maps, optionals,
 * enums, records and sealed interfaces. The only null that it makes is the end of a chain of records.
 */
public final class Inputs {
    private final Map<Class<?>, Gen<?>> own;

    private Inputs(Map<Class<?>, Gen<?>> own) {
        this.own = own;
    }

    /** The inputs that automatic checks start from. */
    public static Inputs byType() {
        return new Inputs(Map.of());
    }

    /** These inputs, with every value of one type made by a generator of yours. */
    public <T> Inputs with(Class<T> type, Gen<? extends T> gen) {
        Map<Class<?>, Gen<?>> more = new HashMap<>(own);
        more.put(DeclaredTypes.boxed(type), gen);
        return new Inputs(more);
    }

    /** The generator of one type. */
    @SuppressWarnings("unchecked") // Class.cast refuses the box of a primitive.
    public <T> Gen<T> of(Class<T> type) {
        return choices -> (T) draw(type, choices);
    }

    /** For the judge: a value of any declared type, generic ones included. */
    @SuppressWarnings("NullAway") // A generator's type cannot say that the end of a chain is null.
    public Object draw(Type type, Choices choices) {
        return new TypedInputs(own::get).draw(type, choices);
    }
}
