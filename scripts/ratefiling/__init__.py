"""US workers' compensation rate filings. The public interface is the command and the result tables."""
