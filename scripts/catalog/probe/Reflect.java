import java.lang.invoke.SerializedLambda;
import java.lang.reflect.*;
import java.util.*;

/** Reads Scala's objects, collections and closures in a way that suits Scala 2.12 and 2.13 alike. */
class Reflect {
  static Object call(Object target, String name) throws Exception {
    Method method = target.getClass().getMethod(name);
    method.setAccessible(true);
    return method.invoke(target);
  }

  static Object field(Object target, String name) throws Exception {
    for (Field field : target.getClass().getDeclaredFields()) {
      if (!field.getName().equals(name) && !field.getName().endsWith("$$" + name)) continue;
      field.setAccessible(true);
      return field.get(target);
    }
    throw new NoSuchFieldException(target.getClass().getName() + "." + name);
  }

  /** A private value of a Scala `object`. */
  static Object table(String object, String name) throws Exception {
    return field(Class.forName(object + "$").getField("MODULE$").get(null), name);
  }

  static List<Object> items(Object collection) {
    List<Object> items = new ArrayList<>();
    for (var it = ((scala.collection.Iterable<?>) collection).iterator(); it.hasNext(); ) items.add(it.next());
    return items;
  }

  /** A closure's method name and captured values, or null for anything else. */
  static SerializedLambda closure(Object value) throws Exception {
    if (value == null || !value.getClass().isSynthetic() || !(value instanceof java.io.Serializable)) return null;
    Method method = value.getClass().getDeclaredMethod("writeReplace");
    method.setAccessible(true);
    return (SerializedLambda) method.invoke(value);
  }
}
