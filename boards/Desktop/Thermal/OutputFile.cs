namespace ThermalBridge.Desktop.Thermal;

/// <summary>A file that "render" is to write. It appears whole or not at all.</summary>
internal sealed record OutputFile(string Path, byte[] Contents)
{
    /// <summary>Whether something else has its name. Rendering the same still twice is no conflict.</summary>
    public bool IsTaken =>
        System.IO.Path.Exists(Path)
        && !(new FileInfo(Path) is { Exists: true } file && file.Length == Contents.Length
            && File.ReadAllBytes(Path).AsSpan().SequenceEqual(Contents));

    public void Write()
    {
        string temporary = $"{Path}.{Environment.ProcessId}.tmp";
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!);
        try
        {
            File.WriteAllBytes(temporary, Contents);
            File.Move(temporary, Path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
