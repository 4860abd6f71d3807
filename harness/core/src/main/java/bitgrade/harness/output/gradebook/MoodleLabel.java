package bitgrade.harness.output.gradebook;

import bitgrade.harness.support.csv.CsvRow;

/** The headings of a worksheet in English, French, German and Spanish. Their wording differs between releases. */
enum MoodleLabel {
    IDENTIFIER("Identifier|Identifiant|ID|Identificador"),
    NAME("Full name|Nom complet|Vollständiger Name|Nombre completo"),
    EMAIL(
            "Email address|Adresse de courriel|Adresse e-mail|Courriel|E-Mail-Adresse|Dirección de correo|Dirección Email"),
    NUMBER("ID number|Numéro d'identification|ID-Nummer|Matrikelnummer|Número de ID"),
    LOGIN("Username|Nom d'utilisateur|Anmeldename|Nombre de usuario"),
    GROUP("Group|Groupe|Gruppe|Grupo"),
    STATUS("Status|Statut|Estado|Estatus"),
    DUE("Due date|Date de remise|Date d'échéance|À rendre jusqu'au|Fälligkeitsdatum|Abgabetermin|Fecha de entrega"),
    GRADE("Grade|Note|Bewertung|Calificación"),
    MAXIMUM("Maximum grade|Note maximale|Bestwertung|Calificación máxima"),
    CHANGEABLE("Grade can be changed|La note peut être modifiée|Bewertung kann geändert werden"
            + "|La calificación puede ser cambiada"),
    SUBMITTED("Last modified (submission)|Dernière modification (travail remis)|Zuletzt geändert (Abgabe)"
            + "|Última modificación (entrega)|Última modificación (envío)");

    private final String wordings;

    MoodleLabel(String wordings) {
        this.wordings = wordings;
    }

    /** The column, or -1. */
    int in(CsvRow header) {
        return header.column(wordings.split("\\|"));
    }
}
