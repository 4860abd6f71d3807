public class Purse {
    int left;

    Purse(int coins) {
        left = coins;
    }

    int pay(int price) throws Overdrawn {
        if (left - price < 0) {
            throw new Overdrawn(price);
        }
        left -= price;
        return left;
    }
}
