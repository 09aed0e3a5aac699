using System.Security.Cryptography;
using System.Text;

namespace ThermalBridge.Desktop;

/// <summary>
/// Keeps other instances out of a storage folder. It is a named mutex and not a file, so that it works for a read-only
/// folder, and leaves nothing behind when the program is killed.
/// </summary>
internal static class FolderClaim
{
    /// <summary>
    /// Claims the folder until the result is disposed of. Null means that this system has no named mutexes for us.
    /// </summary>
    public static IDisposable? Take(string folder)
    {
        string identity = RealPathOf(new DirectoryInfo(folder));
        identity = OperatingSystem.IsLinux() ? identity : identity.ToUpperInvariant();
        string name = "thermalbridge-" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(identity)));
        var everywhere = new NamedWaitHandleOptions { CurrentUserOnly = false, CurrentSessionOnly = false };
        try
        {
            var mutex = new Mutex(initiallyOwned: false, name, everywhere, out bool isFirst);
            if (isFirst)
            {
                return mutex;
            }

            mutex.Dispose();
        }
        catch (Exception exception) when (FolderVolume.IsFileFault(exception))
        {
            return null;
        }

        throw new UsageException($"'{folder}' is in use by another thermalbridge; end that one, or name another folder");
    }

    private static string RealPathOf(DirectoryInfo folder)
    {
        if (folder.Parent == null)
        {
            return folder.FullName;
        }

        var inRealParent = new DirectoryInfo(Path.Combine(RealPathOf(folder.Parent), folder.Name));
        return inRealParent.ResolveLinkTarget(returnFinalTarget: true) is DirectoryInfo target
            ? RealPathOf(target)
            : inRealParent.FullName;
    }
}
