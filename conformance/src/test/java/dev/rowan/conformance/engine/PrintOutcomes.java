package dev.rowan.conformance.engine;

import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the test classes that its arguments name, and prints a line for each test: its status, its name and any cause. */
final class PrintOutcomes implements TestExecutionListener {
    public static void main(String[] classes) {
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .configurationParameter("jqwik.database", "")
                                .build(),
                        new PrintOutcomes());
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest() || result.getThrowable().isPresent()) {
            String cause = result.getThrowable().map(Throwable::toString).orElse("");
            System.out.println(
                    String.join("\t", result.getStatus().name(), test.getUniqueId() + test.getDisplayName(), cause));
        }
    }
}
