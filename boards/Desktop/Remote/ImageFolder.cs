namespace ThermalBridge.Desktop.Remote;

/// <summary>Where received images go. Nothing in it is ever overwritten, and no image in it is partial.</summary>
internal sealed class ImageFolder(string folder)
{
    /// <summary>Saves an image under the board's name for it, or under a free number, and returns the path.</summary>
    public string Save(string? boardName, byte[] image)
    {
        // The name came over a wire, so only its harmless characters are kept.
        string stem = string.Concat(Path.GetFileNameWithoutExtension(boardName ?? "").Where(IsHarmless));
        string extension = IsTiff(boardName, image) ? ".TIF" : ".JPG";
        Directory.CreateDirectory(folder);
        for (int number = 1; ; number++)
        {
            string path = Path.Combine(folder, NumberedStem(stem, number) + extension);
            if (!Path.Exists(path))
            {
                WriteWhole(path, image);
                return path;
            }

            if (stem != "" && File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(image))
            {
                return path;
            }
        }
    }

    private static bool IsHarmless(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '-';

    private static bool IsTiff(string? boardName, byte[] image) => string.IsNullOrEmpty(boardName)
        ? image.AsSpan().StartsWith("II*\0"u8)
        : boardName.EndsWith(".TIF", StringComparison.Ordinal);

    private static string NumberedStem(string stem, int number) => (stem, number) switch
    {
        ("", _) => $"SNAP_{number:D4}",
        (_, 1) => stem,
        _ => $"{stem}-{number}",
    };

    private static void WriteWhole(string path, byte[] image)
    {
        string temporary = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllBytes(temporary, image);
            File.Move(temporary, path, overwrite: false);
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
