package org.coreep.compatibility;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Spells out a type as its users see it, wherever its members are declared. */
record Signatures(Elements elements, Types types) {
  /** The lines of a type and of those nested in it. A type that users cannot name has none. */
  List<String> of(TypeElement type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> promises = new ArrayList<>(List.of(declaration(type)));
    supertypes(type.asType()).forEach(parent -> promises.add("is a " + parent));
    // What comes from the JDK differs between its releases, and the supertypes vouch for it.
    members(type)
        .filter(member -> isVisible(member) && !isFromTheJdk(member))
        .forEach(member -> promises.add(member(type, member)));
    if (isExtensible(type)) {
      // All in one line, which a new abstract method therefore changes.
      promises.add(
          members(type)
              .filter(member -> member.getModifiers().contains(ABSTRACT))
              .map(member -> member(type, member))
              .sorted()
              .collect(joining("; ", "a subtype must define {", "}")));
    }
    List<String> lines = new ArrayList<>();
    promises.forEach(promise -> lines.add(type + ": " + withoutAnnotations(promise)));
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> lines.addAll(of(nested)));
    return lines;
  }

  private static String declaration(TypeElement type) {
    String components =
        type.getKind() == ElementKind.RECORD
            ? type.getRecordComponents().stream()
                .map(Element::getSimpleName)
                .collect(joining(", ", "(", ")"))
            : "";
    // An enum is abstract, sealed or final by whether its constants have bodies.
    String modifiers = type.getKind() == ElementKind.ENUM ? "" : modifiers(type);
    return (modifiers + type.getKind() + " " + typeParameters(type) + components).strip();
  }

  private Stream<TypeMirror> supertypes(TypeMirror type) {
    return types.directSupertypes(type).stream()
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
        .filter(parent -> isVisible(types.asElement(parent)))
        .filter(parent -> !parent.toString().equals(Object.class.getName()));
  }

  /** Fields, constructors and methods, with the inherited ones that nothing overrides. */
  private Stream<? extends Element> members(TypeElement type) {
    List<? extends Element> all = elements.getAllMembers(type);
    List<ExecutableElement> methods = ElementFilter.methodsIn(all);
    return all.stream()
        .filter(member -> !(member instanceof TypeElement))
        .filter(
            member ->
                !(member instanceof ExecutableElement method
                    && methods.stream()
                        .anyMatch(other -> elements.overrides(other, method, type))));
  }

  private String member(TypeElement owner, Element member) {
    TypeMirror seen = types.asMemberOf((DeclaredType) owner.asType(), member);
    if (member.getKind() == ElementKind.ENUM_CONSTANT) {
      long ordinal =
          owner.getEnclosedElements().stream()
              .filter(other -> other.getKind() == ElementKind.ENUM_CONSTANT)
              .takeWhile(other -> !other.equals(member))
              .count();
      return "constant " + ordinal + " is " + member;
    }
    if (member instanceof VariableElement field) {
      Object value = field.getConstantValue();
      return modifiers(field) + seen + " " + field + (value == null ? "" : " = " + value);
    }
    ExecutableElement method = (ExecutableElement) member;
    ExecutableType signature = (ExecutableType) seen;
    String parameters =
        signature.getParameterTypes().stream()
            .map(parameter -> parameter.toString().replace("...", "[]"))
            .collect(joining(", "));
    return modifiers(method)
        + typeParameters(method)
        + (method.getKind() == ElementKind.CONSTRUCTOR
            ? "new"
            : signature.getReturnType() + " " + method.getSimpleName())
        + "("
        + (method.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + signature.getThrownTypes().stream()
            .map(thrown -> " throws " + thrown)
            .sorted()
            .collect(joining());
  }

  private static String typeParameters(Parameterizable generic) {
    return generic.getTypeParameters().isEmpty()
        ? ""
        : generic.getTypeParameters().stream()
            .map(parameter -> parameter + " extends " + parameter.getBounds())
            .collect(joining(", ", "<", "> "));
  }

  private static String modifiers(Element element) {
    return Stream.of(PUBLIC, PROTECTED, ABSTRACT, DEFAULT, STATIC, SEALED, FINAL)
        .filter(element.getModifiers()::contains)
        .map(modifier -> modifier + " ")
        .collect(joining());
  }

  private static boolean isExtensible(TypeElement type) {
    return !type.getModifiers().contains(FINAL)
        && !type.getModifiers().contains(SEALED)
        && (type.getKind().isInterface()
            || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(Signatures::isVisible));
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(PUBLIC) || element.getModifiers().contains(PROTECTED);
  }

  private boolean isFromTheJdk(Element member) {
    return elements.getPackageOf(member).getQualifiedName().toString().startsWith("java.");
  }

  /** Only some JDKs read the annotations of types from a class file. */
  private static String withoutAnnotations(String promise) {
    return promise.replaceAll("@[\\w.]+\\.Nullable ", "").replace(" [", "[");
  }
}
