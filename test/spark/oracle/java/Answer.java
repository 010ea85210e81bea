import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;

/** What happened to a submission. The fields are described in case.ts. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public class Answer {
  public String verdict = "runs";
  public String stage;
  public String message;
  public String application;
  public Map<String, String> settings;
  public Size driver;
  public Size executor;
  public List<Integer> placed;
  public List<Integer> executorCores;
  public Integer stuckInAccepted;
  public String log;

  /** A container or a pod. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public static class Size {
    public Long requestMiB;
    public Long containerMiB;
    public Integer cores;
    public String cpuRequest;
    public String cpuLimit;
    public Long gpus;
  }
}
