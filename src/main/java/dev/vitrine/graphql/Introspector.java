package dev.vitrine.graphql;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQL;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.schema.GraphQLSchema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Has graphql-java answer {@code __schema} and {@code __type}, by running an operation cut down to that field. */
final class Introspector {

    private final GraphQL graphQl;

    Introspector(GraphQLSchema schema) {
        graphQl = GraphQL.newGraphQL(schema)
                .preparsedDocumentProvider((input, parse) -> {
                    Document document =
                            Objects.requireNonNull(input.getGraphQLContext().get(Document.class));
                    return CompletableFuture.completedFuture(new PreparsedDocumentEntry(document));
                })
                .build();
    }

    static boolean answers(Field field) {
        return field.getName().equals("__schema") || field.getName().equals("__type");
    }

    @Nullable
    Object answer(
            List<Field> merged, ValidDocument document, OperationDefinition operation, Map<String, Object> variables) {
        Document.Builder cut = Document.newDocument()
                .definition(operation.transform(builder -> builder.selectionSet(new SelectionSet(merged))));
        document.fragments().values().forEach(cut::definition);
        ExecutionResult result = graphQl.execute(ExecutionInput.newExecutionInput("{ __typename }")
                .variables(variables)
                .graphQLContext(Map.of(Document.class, cut.build())));
        if (!result.getErrors().isEmpty()) {
            throw Rejection.badInput(result.getErrors());
        }
        Map<String, Object> data = Objects.requireNonNull(result.getData());
        return data.get(merged.get(0).getResultKey());
    }
}
