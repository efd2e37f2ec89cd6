package dev.lotka.host.option;

import dev.lotka.api.model.Range;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Digits;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The option types that do not depend on the model, and the choice of a type for a Java type. */
final class OptionTypes {
  private OptionTypes() {}

  static OptionType of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return list(of(arguments[0]));
      }
      if (generic.getRawType() == Map.class && arguments[0] == String.class) {
        return map(of(arguments[1]));
      }
    } else if (type == double.class || type == Double.class) {
      return new OptionType(
          "number", OptionType.NUMBER, (node, key, scope) -> finite(scope.number(node, key), key));
    } else if (type == int.class || type == Integer.class) {
      return new OptionType(
          "whole number",
          OptionType.NUMBER,
          (node, key, scope) -> whole(scope.number(node, key), key));
    } else if (type == boolean.class || type == Boolean.class) {
      return choice(Map.of("true", true, "false", false), "true or false");
    } else if (type == String.class) {
      return new OptionType(
          "text", OptionType.TEXT, (node, key, scope) -> constant(node.scalar(key).text()));
    } else if (type == Range.class) {
      return new OptionType(
          "[low, high]", OptionType.RANGE, (node, key, scope) -> scope.range(node, key));
    } else if (type instanceof Class<?> constants && constants.isEnum()) {
      Map<String, Object> words = new LinkedHashMap<>();
      for (Object constant : constants.getEnumConstants()) {
        words.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT), constant);
      }
      return choice(words, String.join(" or ", words.keySet()));
    }
    return ModelOptionTypes.of(type);
  }

  static <T> Binding<T> constant(T value) {
    return unused -> value;
  }

  static Binding<Double> finite(Binding<Double> number, String key) {
    return values -> {
      double value = number.at(values);
      if (!Double.isFinite(value)) {
        throw new Refusal(key, key + " must be a finite number, but is " + Digits.brief(value));
      }
      return value;
    };
  }

  private static Binding<Integer> whole(Binding<Double> number, String key) {
    return values -> {
      double value = number.at(values);
      if (value != Math.rint(value)) {
        throw new Refusal(key, key + " must be a whole number, but is " + Digits.brief(value));
      }
      if (Math.abs(value) > Integer.MAX_VALUE) {
        throw new Refusal(key, key + " is past the limit of " + Integer.MAX_VALUE);
      }
      return (int) value;
    };
  }

  private static OptionType choice(Map<String, ?> words, String description) {
    return new OptionType(
        description,
        words.keySet().stream()
            .sorted()
            .map(word -> words.get(word) instanceof Boolean ? word : '"' + word + '"')
            .collect(Collectors.joining(", ", "{\"enum\": [", "]}")),
        (node, key, scope) -> {
          String text = node.scalar(key).text();
          Object value = words.get(text.toLowerCase(Locale.ROOT));
          if (value == null) {
            throw new Mistake(node, key + " must be " + description + ", not '" + text + "'");
          }
          return constant(value);
        });
  }

  private static OptionType list(OptionType element) {
    return new OptionType(
        "list of " + element.description(),
        OptionType.listOf(element.schema()),
        (node, key, scope) -> {
          List<Binding<?>> items = new ArrayList<>();
          for (Node item : node.list(key)) {
            scope.mistakes().check(() -> items.add(element.reader().read(item, key, scope)));
          }
          return values -> items.stream().map(item -> item.at(values)).toList();
        });
  }

  private static OptionType map(OptionType element) {
    return new OptionType(
        "{name: " + element.description() + "}",
        OptionType.mapOf(element.schema()),
        (node, key, scope) -> {
          Map<String, Binding<?>> items = new LinkedHashMap<>();
          for (Node.Entry entry : node.mapping(key).entries()) {
            scope
                .mistakes()
                .check(
                    () ->
                        items.put(entry.name(), element.reader().read(entry.value(), key, scope)));
          }
          return values -> {
            Map<String, Object> map = new LinkedHashMap<>();
            items.forEach((name, item) -> map.put(name, item.at(values)));
            return Collections.unmodifiableMap(map);
          };
        });
  }
}
