public class Doubtful {}
