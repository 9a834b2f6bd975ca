package org.fierz.integration;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;

/** What a caller of a class can rely on, as lines of the class's name, a tab and a fact. */
final class Signatures {
  private Signatures() {}

  static Set<String> of(Class<?> type) {
    Set<String> facts = new TreeSet<>();
    if (!Modifier.isPublic(type.getModifiers())) {
      return facts;
    }
    facts.add(type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
    if (!Modifier.isFinal(type.getModifiers()) && !type.isEnum()) {
      facts.add("can be extended");
    }
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (level != type && level != Object.class && level != Record.class) {
        facts.add("is a " + level.getName());
      }
      for (Type face : level.getGenericInterfaces()) {
        if (level.getName().startsWith("org.fierz.")) {
          facts.add("is a " + face.getTypeName());
        }
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(facts, constructor, constructor.toGenericString());
    }
    for (Method method : type.getDeclaredMethods()) {
      add(facts, method, method.toGenericString());
    }
    for (Field field : type.getDeclaredFields()) {
      add(facts, field, field.toGenericString());
    }
    Set<String> lines = new TreeSet<>();
    facts.forEach(
        fact -> lines.add(type.getName() + "\t" + fact.replace(type.getName() + ".", "")));
    return lines;
  }

  private static void add(Set<String> facts, Member member, String signature) {
    if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic()) {
      facts.add(signature.replaceAll("\\b(final|synchronized|native|default) ", ""));
    }
  }
}
