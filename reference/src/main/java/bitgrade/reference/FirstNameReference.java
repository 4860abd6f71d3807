package bitgrade.reference;

import bitgrade.api.FirstName;

/** Chooses the case of each character from the one before it. */
public class FirstNameReference implements FirstName {
    @Override
    public String capitalize(String name) {
        StringBuilder result = new StringBuilder();
        boolean startsPart = true;
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            result.append(startsPart ? Character.toUpperCase(character) : Character.toLowerCase(character));
            startsPart = character == ' ' || character == '-';
        }
        return result.toString();
    }
}
