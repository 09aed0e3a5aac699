namespace ThermalBridge.BoardTime;

/// <summary>The firmware did not do the job, so there is no figure.</summary>
internal sealed class ScenarioFailedException(string message) : Exception(message);
