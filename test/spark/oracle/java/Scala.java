import java.util.ArrayList;
import java.util.List;
import scala.collection.immutable.List$;
import scala.collection.immutable.Map;
import scala.collection.immutable.Map$;

/** Scala's collections from Java, in ways that compile against both 2.12 and 2.13. */
class Scala {
  static <T> List<T> toList(scala.collection.Iterable<T> items) {
    List<T> list = new ArrayList<>();
    for (var iterator = items.iterator(); iterator.hasNext(); ) list.add(iterator.next());
    return list;
  }

  static <T> scala.collection.immutable.List<T> list() {
    return List$.MODULE$.empty();
  }

  static <K, V> Map<K, V> map() {
    return Map$.MODULE$.empty();
  }

  static <K, V> Map<K, V> map(K key, V value) {
    return new Map.Map1<>(key, value);
  }
}
