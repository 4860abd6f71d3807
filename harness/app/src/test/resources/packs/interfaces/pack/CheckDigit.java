public interface CheckDigit {
    boolean isValid(String code);
}
