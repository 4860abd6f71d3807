class CheckDigitReference implements CheckDigit {
    public boolean isValid(String code) {
        if (!code.matches("[0-9]{10}")) {
            return false;
        }
        int sum = 0;
        for (int i = 0; i < 10; i++) {
            sum += (code.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return sum % 97 == 0;
    }
}
