/** The harness failed, so nothing is known about the case. */
public class NoVerdict extends Error {
  NoVerdict(String reason) {
    super(reason);
  }
}
