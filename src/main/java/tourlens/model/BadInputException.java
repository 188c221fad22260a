package tourlens.model;

/** Something the user gave cannot be used. The message is a sentence for them, with the place, the cause and a remedy. */
public class BadInputException extends RuntimeException {

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
