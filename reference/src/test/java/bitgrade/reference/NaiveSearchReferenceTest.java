package bitgrade.reference;

import org.junit.jupiter.api.Test;

class NaiveSearchReferenceTest {
    @Test
    void findsAsIndexOf() {
        ShortStrings.assertFindsAsIndexOf(new NaiveSearchReference()::find);
    }
}
