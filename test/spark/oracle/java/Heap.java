/** The program that JvmProbe runs. */
public class Heap {
  public static void main(String[] args) {
    System.out.print("heap=");
    System.out.println(Runtime.getRuntime().maxMemory());
  }
}
