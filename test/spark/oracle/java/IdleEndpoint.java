import org.apache.spark.SparkConf;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEndpointRef;
import org.apache.spark.rpc.RpcTimeout;
import scala.concurrent.Future;
import scala.concurrent.Future$;
import scala.reflect.ClassTag;

/**
 * Stands in for a worker or a driver. Its port only tells it from the others: nothing connects to
 * it.
 */
class IdleEndpoint extends RpcEndpointRef {
  final int port;

  IdleEndpoint(int port) {
    super(new SparkConf(false));
    this.port = port;
  }

  @Override
  public RpcAddress address() {
    return new RpcAddress("127.0.0.1", port);
  }

  @Override
  public String name() {
    return "idle";
  }

  @Override
  public void send(Object message) {}

  /** The one question asked of it is the id of the last executor. */
  @Override
  @SuppressWarnings("unchecked")
  public <T> Future<T> ask(Object message, RpcTimeout timeout, ClassTag<T> tag) {
    return Future$.MODULE$.successful((T) Integer.valueOf(0));
  }
}
