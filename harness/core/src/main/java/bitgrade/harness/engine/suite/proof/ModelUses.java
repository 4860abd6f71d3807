package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.engine.suite.definition.MemberDeclaration;
import bitgrade.harness.engine.suite.definition.ModelOutline;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what compiled tests use of the model solution. */
final class ModelUses {
    private final Map<String, byte[]> model;
    private final Map<String, List<MemberDeclaration>> members = new HashMap<>();
    private final SortedSet<String> types = new TreeSet<>();
    private final Set<ModelOutline.Use> uses = new LinkedHashSet<>();

    private ModelUses(Map<String, byte[]> model) {
        this.model = model;
    }

    static ModelOutline in(Map<String, byte[]> tests, List<SourceOutline> sources, Map<String, byte[]> model) {
        Map<String, String> paths = new HashMap<>();
        sources.forEach(file -> file.types().forEach(type -> paths.put(file.nameOf(type), file.path())));
        ModelUses found = new ModelUses(model);
        new TreeMap<>(tests)
                .forEach((name, file) -> found.read(file, paths.getOrDefault(BinaryNames.topLevel(name), "")));
        if (found.types.isEmpty()) {
            model.keySet().forEach(found::addType);
        }
        return new ModelOutline(found.types, List.copyOf(found.uses));
    }

    private void read(byte[] file, String path) {
        ClassInfo.read("", file).ifPresent(info -> info.mentions().forEach(this::addType));
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, ClassReader.SKIP_FRAMES);
        for (MethodNode method : node.methods) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (instruction instanceof MethodInsnNode call) {
                    addUse(path, line, call.owner, call.name, call.desc);
                } else if (instruction instanceof FieldInsnNode field) {
                    addUse(path, line, field.owner, field.name, field.desc);
                } else if (instruction instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsmArgs.length > 1
                        && lambda.bsmArgs[1] instanceof Handle target) {
                    addUse(path, line, target.getOwner(), target.getName(), target.getDesc());
                } else if (instruction instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                    // A test may find a class by reflection.
                    addType(text);
                }
            }
        }
    }

    private void addType(String name) {
        if (model.containsKey(name)) {
            types.add(BinaryNames.topLevel(name));
        }
    }

    /** A member that the model inherits from elsewhere has no declaration. */
    private void addUse(String path, int line, String internalOwner, String name, String descriptor) {
        String owner = internalOwner.replace('/', '.');
        if (model.containsKey(owner)) {
            MemberDeclaration member =
                    members.computeIfAbsent(owner, type -> MemberDeclaration.allOf(type, model)).stream()
                            .filter(declared -> declared.name().equals(name)
                                    && declared.descriptor().equals(descriptor))
                            .findFirst()
                            .orElse(new MemberDeclaration(name, descriptor, name, ""));
            uses.add(new ModelOutline.Use(path, line, owner, member));
        }
    }
}
