package dev.rowan.codegen.processor;

import com.google.auto.service.AutoService;
import dev.rowan.annotation.AutoIncrement;
import dev.rowan.annotation.Check;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Convert;
import dev.rowan.annotation.DbmlSchema;
import dev.rowan.annotation.Default;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Index;
import dev.rowan.annotation.Json;
import dev.rowan.annotation.Projection;
import dev.rowan.annotation.ReadOnly;
import dev.rowan.annotation.References;
import dev.rowan.annotation.SqlEnum;
import dev.rowan.annotation.Table;
import dev.rowan.annotation.Unique;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.NullMarked;

/** Generates typed tables from {@code @Table} records and {@code @DbmlSchema}, and factories from {@code @Projection}. */
@AutoService(Processor.class)
public final class RowanProcessor extends AbstractProcessor {
    private static final List<Class<? extends Annotation>> OWN_ANNOTATIONS = List.of(
            AutoIncrement.class,
            Check.class,
            Check.List.class,
            Column.class,
            Convert.class,
            DbmlSchema.class,
            DbmlSchema.Row.class,
            Default.class,
            Id.class,
            Index.class,
            Index.List.class,
            Json.class,
            Projection.class,
            ReadOnly.class,
            References.class,
            References.List.class,
            SqlEnum.class,
            Table.class,
            Unique.class);

    private final List<Task> waiting = new ArrayList<>();
    private final Set<String> generated = new HashSet<>();
    private final EnumNames enumNames = new EnumNames();

    private enum Job {
        DBML(DbmlSchema.class),
        TABLE(Table.class),
        PROJECTION(Projection.class);

        private final Class<? extends Annotation> annotation;

        Job(Class<? extends Annotation> annotation) {
            this.annotation = annotation;
        }
    }

    /** Work is kept by name, because an element is valid only in its own round. */
    private record Task(Job job, String module, String type) {}

    /** The compiler calls this. */
    public RowanProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        Set<String> names = new HashSet<>();
        OWN_ANNOTATIONS.forEach(annotation -> names.add(annotation.getCanonicalName()));
        names.add(NullMarked.class.getName());
        return names;
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(SchemaFiles.DIRECTORY_OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail builds that use -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Job job : Job.values()) {
            for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(job.annotation))) {
                ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
                waiting.add(new Task(
                        job,
                        module == null ? "" : module.getQualifiedName().toString(),
                        type.getQualifiedName().toString()));
            }
        }
        List<Task> tasks = List.copyOf(waiting);
        waiting.clear();
        int generatedBefore = generated.size();
        boolean schemaIsNew = false;
        for (Task task : tasks) {
            // A record may use a type from DBML, and an earlier build's version of that may be on the class path.
            if (schemaIsNew && task.job() != Job.DBML) {
                waiting.add(task);
            } else {
                run(task, round);
                schemaIsNew = task.job() == Job.DBML && generated.size() > generatedBefore;
            }
        }
        return onlyOursAreNullMarked(round);
    }

    private void run(Task task, RoundEnvironment round) {
        Site site = new Site(processingEnv, find(task), round.processingOver() ? null : generated);
        try {
            site.attempt(site.origin(), () -> generate(task.job(), site));
        } catch (Unresolved unresolved) {
            if (!round.processingOver()) {
                waiting.add(task);
                return;
            }
            if (round.errorRaised()) {
                // The error already reported is probably why the type was never generated.
                return;
            }
            site.error(
                    site.origin(),
                    "Nothing was generated for " + site.origin().getSimpleName() + ", because "
                            + unresolved.getMessage() + " cannot be resolved. Declare or import it.");
        }
        site.report();
    }

    private void generate(Job job, Site site) {
        switch (job) {
            case DBML -> DbmlTables.generate(site);
            case TABLE -> RecordTables.generate(site, enumNames);
            case PROJECTION -> Projections.generate(site);
        }
    }

    private TypeElement find(Task task) {
        Elements elements = processingEnv.getElementUtils();
        ModuleElement module = task.module().isEmpty() ? null : elements.getModuleElement(task.module());
        return module == null ? elements.getTypeElement(task.type()) : elements.getTypeElement(module, task.type());
    }

    /**
     * Under {@code -Xlint:processing} javac warns of every annotation that no processor claims. Rowan answers for the
     * {@code @NullMarked} that it wrote itself, and leaves the user's to other processors.
     */
    private boolean onlyOursAreNullMarked(RoundEnvironment round) {
        return round.getElementsAnnotatedWith(NullMarked.class).stream()
                .allMatch(element -> generated.contains(element.toString()));
    }
}
