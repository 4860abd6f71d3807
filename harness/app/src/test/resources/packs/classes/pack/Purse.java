public class Purse {
    private int coins;

    public Purse(int coins) {
        this.coins = coins;
    }

    public int pay(int price) throws Overdrawn {
        if (price > coins) {
            throw new Overdrawn(price - coins);
        }
        return coins -= price;
    }
}
