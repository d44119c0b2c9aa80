package dev.vitrine.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Builds the check of a JWT's signature and claims. Published keys are fetched on first use, and cached. */
final class TokenDecoders {

    private static final int FETCH_MILLIS = 5_000;
    private static final int LARGEST_KEY_SET = 1 << 20;

    private TokenDecoders() {}

    static Optional<JwtDecoder> of(TokenSettings settings) {
        NimbusJwtDecoder decoder;
        if (settings.secret() != null) {
            decoder = withSecret(settings.secret());
        } else if (settings.keysUrl() != null) {
            decoder = withPublishedKeys(settings.keysUrl());
        } else {
            return Optional.empty();
        }
        decoder.setJwtValidator(claimChecks(settings));
        return Optional.of(decoder);
    }

    private static NimbusJwtDecoder withSecret(String secret) {
        return NimbusJwtDecoder.withSecretKey(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"))
                .build();
    }

    private static NimbusJwtDecoder withPublishedKeys(URI url) {
        try {
            var retriever = new DefaultResourceRetriever(FETCH_MILLIS, FETCH_MILLIS, LARGEST_KEY_SET);
            return NimbusJwtDecoder.withJwkSource(JWKSourceBuilder.create(url.toURL(), retriever)
                            .outageTolerant(true)
                            .build())
                    .jwsAlgorithms(accepted -> accepted.addAll(List.of(SignatureAlgorithm.values())))
                    .build();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static OAuth2TokenValidator<Jwt> claimChecks(TokenSettings settings) {
        List<OAuth2TokenValidator<Jwt>> checks = new ArrayList<>(List.of(new JwtTimestampValidator()));
        if (settings.issuer() != null) {
            checks.add(new JwtIssuerValidator(settings.issuer()));
        }
        if (settings.audience() != null) {
            checks.add(new JwtAudienceValidator(settings.audience()));
        }
        return new DelegatingOAuth2TokenValidator<>(checks);
    }
}
