import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class PurseChecks {
    @Test
    void pays() throws Overdrawn {
        Purse purse = new Purse(9);
        assertEquals(5, purse.pay(4));
        assertEquals(0, purse.pay(5));
    }

    @Test
    void saysWhatIsLacking() throws Overdrawn {
        Purse purse = new Purse(3);
        assertEquals(2, purse.pay(1));
        assertEquals(
                "lacks 5", assertThrows(Overdrawn.class, () -> purse.pay(7)).getMessage());
    }
}
