namespace ThermalBridge.BoardTime;

internal sealed record StoredImage(string Name, byte[] Bytes);
