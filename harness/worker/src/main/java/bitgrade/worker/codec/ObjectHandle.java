package bitgrade.worker.codec;

/** Stands for an object with behaviour, which stays in the worker. The judge picks the slot, counting from 1. */
public record ObjectHandle(int slot) {
    /** Whether values of a type are such objects: those of an open interface of the exercise's own. */
    public static boolean standsFor(Class<?> type) {
        return type.isInterface() && !type.isSealed() && !type.getName().startsWith("java.");
    }
}
