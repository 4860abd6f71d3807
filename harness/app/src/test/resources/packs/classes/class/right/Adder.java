import java.util.Scanner;

public class Adder {
    static Scanner in = new Scanner(System.in);
    static int sum;

    public static void main(String[] arguments) {
        while (in.hasNext()) {
            System.out.print("Sum: " + (sum += in.nextInt()) + " \r\n");
        }
        System.exit(0);
    }
}
