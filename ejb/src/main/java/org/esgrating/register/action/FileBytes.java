package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.List;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.scoring.Sha256;
import org.esgrating.storage.Sql;

/** The bytes of dossiers' files, read and written a piece at a time. It checks no roles. */
@ApplicationScoped
public class FileBytes {
    private static final int PIECE = 256 << 10;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    public void store(long fileId, InputStream content) throws IOException {
        int number = 0;
        for (byte[] piece = content.readNBytes(PIECE); piece.length > 0; piece = content.readNBytes(PIECE)) {
            Sql.update(
                    em,
                    "insert into dossier_file_piece (file_id, number, bytes) values (?, ?, ?)",
                    fileId,
                    number++,
                    piece);
        }
    }

    /** It needs no transaction, so a slow reader holds no connection. */
    public void copy(long fileId, OutputStream out) {
        try {
            for (int number = 0; ; number++) {
                List<?> found = em.createNativeQuery(
                                "select bytes from dossier_file_piece where file_id = ?1 and number = ?2")
                        .setParameter(1, fileId)
                        .setParameter(2, number)
                        .getResultList();
                if (found.isEmpty()) {
                    return;
                }
                out.write((byte[]) found.get(0));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the stored bytes are those that the evidence names. */
    boolean matches(DossierSeal.SealedFile file) {
        MessageDigest digest = Sha256.start();
        copy(file.id(), new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return Sha256.finish(digest).equals(file.sha256());
    }
}
