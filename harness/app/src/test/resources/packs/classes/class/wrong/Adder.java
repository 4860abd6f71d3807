import java.util.Scanner;

public class Adder {
    public static void main(String[] arguments) {
        Scanner in = new Scanner(System.in);
        int sum = 0;
        while (in.hasNextInt()) {
            sum += Math.abs(in.nextInt());
            System.out.println("Sum: " + sum);
        }
    }
}
